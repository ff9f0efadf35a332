#include "search/user_library.h"

#include <map>
#include <mutex>
#include <stdexcept>

#ifdef _WIN32
#include <windows.h>
#else
#include <dlfcn.h>
#endif

namespace grayboxcolor {
namespace {

#ifdef _WIN32
void* open_library(const char* path) { return LoadLibraryA(path); }
std::string get_last_error() { return "error " + std::to_string(GetLastError()); }

void* find_symbol(void* library, const char* name) {
  return reinterpret_cast<void*>(GetProcAddress(static_cast<HMODULE>(library), name));
}
#else
void* open_library(const char* path) { return dlopen(path, RTLD_NOW | RTLD_LOCAL); }
void* find_symbol(void* library, const char* name) { return dlsym(library, name); }

std::string get_last_error() {
  const char* text = dlerror();
  return text != nullptr ? text : "no reason is given";
}
#endif

void* check_not_null(void* pointer) {
  if (pointer != nullptr) return pointer;
  throw std::runtime_error("The compiled code could not be loaded: " + get_last_error());
}

void* get_library(const std::string& path) {
  static std::mutex mutex;
  static std::map<std::string, void*> libraries;
  const std::lock_guard lock(mutex);
  void*& library = libraries[path];
  if (library == nullptr) library = check_not_null(open_library(path.c_str()));
  return library;
}

template <class Entry>
std::shared_ptr<const Entry> load_entry(const std::string& path, const char* name) {
  void* symbol = check_not_null(find_symbol(get_library(path), name));
  const void* entry = reinterpret_cast<const void* (*)()>(symbol)();
  return std::make_shared<Entry>(*static_cast<const Entry*>(entry));
}

}  // namespace

std::shared_ptr<const link::Operator> load_operator(const std::string& path) {
  return load_entry<link::Operator>(path, "grayboxcolor_operator");
}

std::shared_ptr<const link::Fitness> load_fitness(const std::string& path) {
  return load_entry<link::Fitness>(path, "grayboxcolor_fitness");
}

}  // namespace grayboxcolor
