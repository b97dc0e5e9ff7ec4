@import dev.parley.registry.internal.dashboard.page.DashboardLinks
@param String service
@param String version
<a class="version" href="${DashboardLinks.version(service, version)}">${version}</a>
