eligo_add_library(eligo_report
  SOURCES
    audit_report.cpp check_report.cpp comparison_report.cpp dispatch_list.cpp result_json.cpp
    result_report.cpp result_text.cpp result_xlsx.cpp solvers_report.cpp
  LINK eligo_html eligo_output)
