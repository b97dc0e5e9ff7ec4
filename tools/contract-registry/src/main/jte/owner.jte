@import dev.parley.registry.internal.dashboard.page.DashboardLinks
@param String name
@if(name.isEmpty())<span class="soft">No owner</span>@else<a href="${DashboardLinks.to("/graph", "owner", name)}">${name}</a>@endif
