from tsp_ui.frame import open_page

open_page("Exponents")
