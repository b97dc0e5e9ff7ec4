@import dev.parley.reference.internal.page.ApiReferencePage
@param ApiReferencePage page
@param boolean isServed
@param String policy
@param String style
@param String script
<!doctype html>
<html lang="en" data-language="sh">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${page.title()}</title>
<link rel="icon" href="data:,">
<style>$unsafe{style}</style>
</head>
<body>
<nav aria-label="Contents">
<p class="brand">${page.title()}</p>
<input type="search" placeholder="Filter" aria-label="Filter the contents">
@for(ApiReferencePage.Chapter chapter : page.chapters())
<div>
<a class="chapter" href="#${chapter.anchor()}">${chapter.title()}</a>
@for(ApiReferencePage.Entry entry : chapter.entries())
@if(entry.operation().isPresent())
<a href="#${entry.anchor()}" title="${entry.operation().get().path()}"><b class="method" data-method="${entry.operation().get().method()}">${entry.operation().get().method()}</b> <span>${entry.title()}</span></a>
@else
<a href="#${entry.anchor()}"><span>${entry.title()}</span></a>
@endif
@endfor
</div>
@endfor
</nav>
<main>
<h1>${page.title()} <small>${page.version()}</small></h1>
@for(ApiReferencePage.Chapter chapter : page.chapters())
<section id="${chapter.anchor()}">
<h2>${chapter.title()}</h2>
<div class="text">
@template.blocks(blocks = chapter.blocks())
</div>
@for(ApiReferencePage.Entry entry : chapter.entries())
@template.entry(entry = entry, isServed = isServed)
@endfor
</section>
@endfor
</main>
<script>$unsafe{script}</script>
</body>
</html>
