@import dev.parley.registry.internal.dashboard.graph.DependencyGraphPage
@import dev.parley.registry.internal.dashboard.page.PageLayoutModel
@param PageLayoutModel frame
@param DependencyGraphPage page
@template.layout(frame = frame, title = "Graph", section = "Graph", content = @`
  <header class="title">
    <div>
      <h1>Graph</h1>
      <p class="lead">Who relies on whom. Choose a service for its blast radius.</p>
    </div>
    <form class="filters" action="/graph">
      @template.choice(label = "Environment", name = "environment", value = page.environment(), options = page.request().queries().environments(), none = "Newest versions")
      @template.choice(label = "Owner", name = "owner", value = page.request().text("owner"), options = page.owners(), none = "Anyone")
      @template.field(label = "Blast radius of", name = "service", value = page.request().text("service"), hint = "A service", suggestions = page.serviceNames())
      <button>Show</button>
    </form>
  </header>
  @if(!page.matchingServices().isEmpty())
    @template.drawing(page = page, drawing = page.drawing())
    @template.graphTables(page = page)
  @elseif(!page.graph().nodes().isEmpty())
    @template.empty(title = "No service matches", text = @`Check the name, or choose another environment or owner.`)
  @elseif(page.environment().isEmpty())
    @template.empty(title = "Nothing to draw yet", text = @`The graph combines the dependencies from fixtures and from manifests. Run a consumer's test with <code class="inline">@ContractMock</code>, or <code class="inline">parley publish</code> a version.`)
  @else
    @template.undeployed(environment = page.environment())
  @endif
`)
