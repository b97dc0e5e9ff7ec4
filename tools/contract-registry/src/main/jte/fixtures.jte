@import dev.parley.registry.internal.dashboard.page.PageLayoutModel
@import dev.parley.registry.internal.dashboard.review.FixtureListPage
@import java.util.List
@param PageLayoutModel frame
@param FixtureListPage page
@template.layout(frame = frame, title = "Fixtures", section = "Fixtures", content = @`
  <header class="title">
    <div>
      <h1>Fixtures</h1>
      <p class="lead">Every recorded exchange, newest first.</p>
    </div>
    <form class="filters" action="/fixtures">
      @template.choice(label = "Status", name = "status", value = page.request().text("status"), options = List.of("draft", "approved", "rejected", "deprecated"), none = "Any")
      @template.field(label = "Provider", name = "provider", value = page.request().text("provider"), hint = "Any")
      @template.field(label = "Consumer", name = "consumer", value = page.request().text("consumer"), hint = "Any")
      <button>Filter</button>
    </form>
  </header>
  @if(!page.fixtures().isEmpty())
    @template.fixtureRows(fixtures = page.fixtures().items())
    @template.pager(list = page.fixtures(), of = "fixtures")
  @elseif((page.request().text("status") + page.request().text("provider") + page.request().text("consumer")).isEmpty())
    @template.empty(title = "No fixtures yet", text = @`A consumer's test with <code class="inline">@ContractMock</code> records them. So does the stand-alone mock:`, command = "parley mock openapi.yaml --provider castle-service --consumer castle-web")
  @else
    @template.empty(title = "No fixture matches", text = @`The filter needs full names. To find one by a part of its name, use search.`)
  @endif
`)
