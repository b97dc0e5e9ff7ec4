@import dev.parley.registry.internal.dashboard.page.Assets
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
  <link rel="icon" href="${Assets.link("logo.svg")}">
  <link rel="stylesheet" href="${Assets.link("parley.css")}">
  <script defer src="${Assets.link("keys.js")}"></script>
</head>
<body>
${content}
</body>
</html>
