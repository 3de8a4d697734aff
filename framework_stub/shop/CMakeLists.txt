find_path(RAPIDJSON_INCLUDE_DIR rapidjson/reader.h REQUIRED)

eligo_add_library(eligo_shop
  SOURCES
    column_warnings.cpp eligibility.cpp machine_check.cpp number_index.cpp plan.cpp plan_json.cpp
    read_jobs.cpp read_machines.cpp read_qualifications.cpp requirement_parser.cpp requirements.cpp
    set_finder.cpp shop.cpp shop_draft.cpp stranded.cpp totals_watch.cpp
  LINK eligo_capabilities eligo_config)
target_include_directories(eligo_shop SYSTEM PRIVATE ${RAPIDJSON_INCLUDE_DIR})
