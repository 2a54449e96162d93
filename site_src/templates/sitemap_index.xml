<?xml version="1.0" encoding="UTF-8"?>
<sitemapindex xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
{%- for code in languages %}
<sitemap><loc>{{ base_url }}{{ code }}/sitemap.xml</loc></sitemap>
{%- endfor %}
</sitemapindex>
