@import dev.parley.registry.internal.dashboard.page.Links
@import java.util.List
@param List<String> names
@for(String name : names)
  <a class="chip" href="${Links.service(name)}">${name}</a>
@endfor
