@import dev.parley.registry.internal.dashboard.page.Assets
<a class="brand" href="/"><img src="${Assets.link("logo.svg")}" alt="" width="26" height="26">Parley</a>
