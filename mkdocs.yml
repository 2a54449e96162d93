site_name: linguide
