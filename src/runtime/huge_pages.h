#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#ifdef __linux__
#include <sys/mman.h>
#endif

// Reading a large graph fills many megabytes once, partly in random order. With small pages, page
// faults and address translation take a third of that time. Linux gives huge ones on request.

namespace grayboxcolor {

// For memory that has not been written to yet. It is only a hint, and never changes the content.
template <class Item>
void ask_for_huge_pages([[maybe_unused]] Item* first, [[maybe_unused]] std::size_t count) {
#ifdef MADV_HUGEPAGE
  constexpr std::size_t kPage = std::size_t{2} << 20;
  const std::size_t bytes = count * sizeof(Item);
  if (bytes < 2 * kPage) return;
  const std::size_t skipped = kPage - reinterpret_cast<std::uintptr_t>(first) % kPage;
  madvise(reinterpret_cast<char*>(first) + skipped, (bytes - skipped) / kPage * kPage,
          MADV_HUGEPAGE);
#endif
}

template <class Item>
void reserve_large(std::vector<Item>& items, std::size_t count) {
  items.reserve(count);
  ask_for_huge_pages(items.data(), count);
}

template <class Item>
std::vector<Item> large_vector(std::size_t count) {
  std::vector<Item> items;
  reserve_large(items, count);
  items.resize(count);
  return items;
}

}  // namespace grayboxcolor
