cmake_minimum_required(VERSION 3.25)
project(scarce_first LANGUAGES CXX)

find_package(eligo 1 REQUIRED)
eligo_add_plugin(scarce_first scarce_first.cpp)
