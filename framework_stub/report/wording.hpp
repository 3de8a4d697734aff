// Phrases and JSON members that several reports share.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include <eligo/solution.hpp>

#include "framework_stub/formats/json_writer.hpp"
#include "framework_stub/pipeline/instance.hpp"
#include "framework_stub/pipeline/verify.hpp"
#include "framework_stub/shop/shop_words.hpp"

namespace eligo::host {

/// "1 job", "2 jobs".
std::string counted(std::size_t count, std::string_view noun);

/// "412.5 minutes", with no more decimals than a reader wants.
std::string time_with_unit(const TimeScale& scale, Ticks ticks);
std::string short_time(const TimeScale& scale, Ticks ticks);

/// "load (minutes)"
std::string in_unit(const Shop& shop, std::string_view name);

/// "1.85%". Only a gap of zero shows as zero.
std::string gap_text(std::optional<double> gap);

std::string seconds_text(double seconds);

/// "150 jobs on 12 machines (1 more is down)".
std::string shop_size_text(const Instance& instance);

/// What sets the load bound: a set of machines, or one job.
std::string bottleneck_text(const Instance& instance);

std::string_view status_name(const Standing& standing);
std::string_view stop_reason_name(StopReason reason);

/// The member "unused_columns": the headers of each table that has any.
void write_unused_columns(JsonWriter& json, const Shop& shop, const UnusedColumns& of_plan = {});

/// The members "consecutive", "machine_order" and "bottleneck".
void write_order_and_bottleneck(JsonWriter& json, const Instance& instance);

/// The members of "timings" that every command has.
void write_early_timings(JsonWriter& json, const Timings& timings);

}  // namespace eligo::host
