@import dev.parley.registry.internal.dashboard.page.TruncatedList
@import dev.parley.registry.internal.dashboard.page.DashboardLinks
@import java.util.List
@param String title
@param String path
@param String parameter
@param List<String> names
<div class="empty">
  <h2>${title}</h2>
  <p>Type its name above, or choose one of these.</p>
  <p class="chips">
    @for(String name : TruncatedList.of(names, 24).items())
      <a class="chip" href="${DashboardLinks.to(path, parameter, name)}">${name}</a>
    @endfor
  </p>
</div>
