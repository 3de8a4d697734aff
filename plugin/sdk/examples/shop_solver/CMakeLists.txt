cmake_minimum_required(VERSION 3.25)
project(urgent_first LANGUAGES CXX)

find_package(eligo 1 REQUIRED)
eligo_add_plugin(urgent_first urgent_first.cpp)
