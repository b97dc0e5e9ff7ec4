@import dev.parley.registry.internal.dashboard.deploy.EnvironmentPage
@import dev.parley.registry.internal.dashboard.page.PageLayoutModel
@import dev.parley.registry.internal.dashboard.page.DashboardLinks
@param PageLayoutModel frame
@param EnvironmentPage page
@template.layout(frame = frame, title = page.name(), section = "Environments", content = @`
  <header class="title">
    <div>
      <p class="crumbs"><a href="/environments">Environments</a></p>
      <h1>${page.name()}</h1>
    </div>
    <form class="filters" action="/environment">
      <input type="hidden" name="name" value="${page.name()}">
      @template.field(label = "Service", name = "service", value = page.service(), hint = "Any")
      <button>Filter</button>
      <a class="button" href="${DashboardLinks.to("/graph", "environment", page.name())}">Graph</a>
    </form>
  </header>
  @if(!page.history().isEmpty())
    <h2>Live now</h2>
    @if(page.live().isEmpty())
      <p class="soft">Nothing.</p>
    @else
      @template.events(label = "Live now", events = page.live().items())
      @template.pager(list = page.live(), of = "live versions")
    @endif
    <h2>History</h2>
    @template.events(label = "History", events = page.history().items())
    @template.pager(list = page.history(), of = "history")
  @elseif(page.service().isEmpty())
    @template.undeployed(environment = page.name())
  @else
    @template.empty(title = "This service has never been deployed here", text = @`The filter needs a service's full name. Clear it to see all services.`)
  @endif
`)
