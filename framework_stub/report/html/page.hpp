// The files under page/, as the build embeds them.
#pragma once

#include <string_view>

namespace eligo::host {

extern const std::string_view page_before_data;
extern const std::string_view page_after_data;

}  // namespace eligo::host
