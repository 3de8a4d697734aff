cmake_minimum_required(VERSION 3.25)
project(mes LANGUAGES C CXX)

find_package(eligo 1 REQUIRED)

add_executable(mes_c mes.c)
add_executable(mes_cpp mes.cpp)
foreach(program mes_c mes_cpp)
  target_link_libraries(${program} PRIVATE eligo::sdk ${CMAKE_DL_LIBS})
  target_compile_definitions(${program} PRIVATE MFFH_LIBRARY="$<TARGET_FILE:eligo::mffh>")
  add_dependencies(${program} eligo::mffh)
endforeach()
