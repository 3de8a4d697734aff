#pragma once

#include <filesystem>
#include <string>

#include "framework_stub/init/shop_guess.hpp"

namespace eligo::host {

/// What the config says beside the guesses about columns.
struct ConfigFrame {
  std::filesystem::path folder;  ///< The one that it will be in. Empty for the current one.
  std::string start{};
  bool start_is_guessed = false;
  ReadSettings settings{};
  bool date_order_is_guessed = false;
  bool jobs_pause = false;  ///< Some are longer than any open span.
  std::size_t equal_machines = 0;
};

/// A version 2 config, with a sample beside each guess.
std::string config_text(const ShopGuess& shop, const ConfigFrame& frame);

}  // namespace eligo::host
