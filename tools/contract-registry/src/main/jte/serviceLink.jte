@import dev.parley.registry.internal.dashboard.page.Links
@param String name
<a href="${Links.service(name)}">${name}</a>
