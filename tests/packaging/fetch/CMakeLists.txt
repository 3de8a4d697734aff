cmake_minimum_required(VERSION 3.25)
project(fetches_eligo LANGUAGES C CXX)

include(FetchContent)
FetchContent_Declare(eligo
  GIT_REPOSITORY ${ELIGO_URL}
  GIT_TAG ${ELIGO_COMMIT}
  OVERRIDE_FIND_PACKAGE)
FetchContent_MakeAvailable(eligo)

add_subdirectory(${eligo_SOURCE_DIR}/plugin/sdk/examples/mes mes)
add_subdirectory(${eligo_SOURCE_DIR}/plugin/sdk/examples/c_solver c_solver)
