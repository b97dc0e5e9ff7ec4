@import dev.parley.registry.internal.dashboard.page.Links
@param String name
@if(name.isEmpty())<span class="soft">Nobody named</span>@else<a href="${Links.to("/graph", "owner", name)}">${name}</a>@endif
