@import dev.parley.registry.internal.dashboard.page.StaticAssets
@import gg.jte.Content
@param String title
@param Content content
<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta name="color-scheme" content="light dark">
  <title>${title} · Parley</title>
  <link rel="icon" href="${StaticAssets.link("logo.svg")}">
  <link rel="stylesheet" href="${StaticAssets.link("parley.css")}">
  <script defer src="${StaticAssets.link("keys.js")}"></script>
</head>
<body>
${content}
</body>
</html>
