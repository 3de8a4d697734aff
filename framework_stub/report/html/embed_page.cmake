# cmake -DPAGE=... -DSTYLES=... -DSCRIPTS=... -DOUTPUT=... -P embed_page.cmake
# Joins the page's sources into one C++ file, in two halves between which the data goes.

function(read_all variable files)
  set(all "")
  foreach(file IN LISTS files)
    file(READ ${file} text)
    string(APPEND all "${text}")
  endforeach()
  set(${variable} "${all}" PARENT_SCOPE)
endfunction()

read_all(page "${PAGE}")
read_all(style "${STYLES}")
read_all(script "${SCRIPTS}")
string(REPLACE "@STYLE@" "${style}" page "${page}")
string(REPLACE "@SCRIPT@" "${script}" page "${page}")
string(REPLACE "@DATA@" ")page\";\nconst std::string_view page_after_data = R\"page(" page "${page}")

file(WRITE ${OUTPUT} "#include \"framework_stub/report/html/page.hpp\"
namespace eligo::host {
const std::string_view page_before_data = R\"page(${page})page\";
}
")
