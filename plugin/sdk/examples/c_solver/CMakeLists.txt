cmake_minimum_required(VERSION 3.25)
project(first_machine LANGUAGES C)

find_package(eligo 1 REQUIRED)
eligo_add_plugin(first_machine first_machine.c)
