@import dev.parley.analysis.deploy.Pair
@import dev.parley.registry.internal.dashboard.deploy.CompatibilityMatrixPage
@import dev.parley.registry.internal.dashboard.page.PageLayoutModel
@param PageLayoutModel frame
@param CompatibilityMatrixPage page
@template.layout(frame = frame, title = "Matrix", section = "Matrix", content = @`
  <header class="title">
    <div>
      <h1>Matrix</h1>
      <p class="lead">Which consumer versions work with which provider versions, based on approvals and results.</p>
    </div>
    <form class="filters" action="/matrix">
      @template.field(label = "Provider", name = "provider", value = page.request().text("provider"), suggestions = page.request().queries().services())
      @template.field(label = "Consumer", name = "consumer", value = page.request().text("consumer"), hint = "Any")
      @template.choice(label = "Live in", name = "environment", value = page.request().text("environment"), options = page.request().queries().environments(), none = "Live or not")
      <button>Show</button>
    </form>
  </header>
  @template.alert(text = page.grid().error())
  @if(page.grid().value().isPresent())
    !{CompatibilityMatrixPage.Grid grid = page.grid().value().get();}
    @if(grid.rows().items().isEmpty())
      @template.empty(title = "No such version relies on it", text = @`A consumer appears here once it runs <code class="inline">parley publish</code> after its tests.`)
    @else
      <div class="panel scroll" role="region" aria-label="Matrix" tabindex="0">
        <table class="matrix">
          <thead>
            <tr><th scope="col" rowspan="2">Consumer</th><th scope="colgroup" colspan="${grid.columns().size()}">@template.serviceLink(name = page.request().text("provider"))</th></tr>
            <tr>
              @for(CompatibilityMatrixPage.VersionHeader column : grid.columns())
                <th scope="col">@template.versionLink(service = column.service(), version = column.version())<div>@template.live(events = column.live())</div></th>
              @endfor
            </tr>
          </thead>
          <tbody>
            @for(CompatibilityMatrixPage.Row row : grid.rows().items())
              <tr>
                <th scope="row">@template.serviceLink(name = row.header().service()) @template.versionLink(service = row.header().service(), version = row.header().version()) @template.live(events = row.header().live())</th>
                @for(Pair pair : row.cells())
                  <td>@template.badge(word = pair.verdict().toString()) <span class="soft">${pair.passed()}/${pair.fixtures()}</span></td>
                @endfor
              </tr>
            @endfor
          </tbody>
        </table>
      </div>
      <p class="aside">Each cell counts the approved fixtures that the provider's version passed. Each service shows its five newest versions, and its live ones.</p>
    @endif
    @template.pager(list = grid.rows(), of = "consumers")
  @elseif(page.request().queries().services().isEmpty())
    @template.unpublished(service = "castle-service")
  @elseif(page.request().text("provider").isEmpty())
    @template.pick(title = "Choose a provider", path = "/matrix", parameter = "provider", names = page.request().queries().services())
  @endif
`)
