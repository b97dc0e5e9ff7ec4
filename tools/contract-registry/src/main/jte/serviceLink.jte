@import dev.parley.registry.internal.dashboard.page.DashboardLinks
@param String name
<a href="${DashboardLinks.service(name)}">${name}</a>
