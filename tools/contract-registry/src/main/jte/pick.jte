@import dev.parley.registry.internal.dashboard.page.Cut
@import dev.parley.registry.internal.dashboard.page.Links
@import java.util.List
@param String title
@param String path
@param String parameter
@param List<String> names
<div class="empty">
  <h2>${title}</h2>
  <p>Type its name above, or take one of these.</p>
  <p class="chips">
    @for(String name : Cut.of(names, 24).items())
      <a class="chip" href="${Links.to(path, parameter, name)}">${name}</a>
    @endfor
  </p>
</div>
