@import dev.parley.registry.internal.dashboard.page.DashboardLinks
@import java.util.List
@param List<String> names
@for(String name : names)
  <a class="chip" href="${DashboardLinks.service(name)}">${name}</a>
@endfor
