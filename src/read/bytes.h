#pragma once

// The kinds of bytes in a text, whatever the locale.

namespace grayboxcolor {

inline bool is_digit(char byte) { return byte >= '0' && byte <= '9'; }
inline bool is_blank(char byte) { return byte == ' ' || byte == '\t'; }
inline bool is_break(char byte) { return byte == '\n' || byte == '\r'; }

}  // namespace grayboxcolor
