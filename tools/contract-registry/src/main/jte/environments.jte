@import dev.parley.registry.internal.dashboard.deploy.EnvironmentListPage
@import dev.parley.registry.internal.dashboard.page.PageLayoutModel
@import dev.parley.registry.internal.dashboard.page.DashboardLinks
@param PageLayoutModel frame
@param EnvironmentListPage page
@template.layout(frame = frame, title = "Environments", section = "Environments", content = @`
  <header class="title">
    <div>
      <h1>Environments</h1>
      <p class="lead">Where versions run, and what last happened there.</p>
    </div>
  </header>
  @if(page.environments().isEmpty())
    @template.undeployed()
  @endif
  @for(EnvironmentListPage.Row row : page.environments().items())
    <header class="heading">
      <h2><a href="${DashboardLinks.environment(row.name())}">${row.name()}</a></h2>
      <p class="links"><a href="${DashboardLinks.environment(row.name())}">What is live, and history</a> <a href="${DashboardLinks.to("/graph", "environment", row.name())}">Graph</a></p>
    </header>
    @if(row.recent().isEmpty())
      <p class="soft">Nothing has been deployed here.</p>
    @else
      @template.events(label = "Last events in " + row.name(), events = row.recent())
    @endif
  @endfor
  @template.pager(list = page.environments(), of = "environments")
`)
