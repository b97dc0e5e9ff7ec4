@import dev.parley.registry.internal.dashboard.page.Links
@param String service
@param String version
<a class="version" href="${Links.version(service, version)}">${version}</a>
