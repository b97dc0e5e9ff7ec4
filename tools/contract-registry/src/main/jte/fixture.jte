@import dev.parley.internal.fixture.StoredFixture
@import dev.parley.registry.internal.dashboard.page.PageLayoutModel
@import dev.parley.registry.internal.dashboard.page.DashboardLinks
@import dev.parley.registry.internal.dashboard.review.FixturePage
@import java.util.List
@param PageLayoutModel frame
@param FixturePage page
!{StoredFixture fixture = page.card().fixture();}
@template.layout(frame = frame, title = fixture.operation() + " " + fixture.id(), section = "Fixtures", content = @`
  <header class="title">
    <div>
      <p class="crumbs"><a href="/fixtures">Fixtures</a> / <a href="${DashboardLinks.to("/fixtures", "provider", fixture.provider())}">${fixture.provider()}</a></p>
      <h1>Fixture <span class="mono">${fixture.id()}</span></h1>
    </div>
    <div class="actions">
      <a class="button" href="${DashboardLinks.fixture(fixture)}?as=json">JSON</a>
    </div>
  </header>
  <h2 class="unseen">The exchange</h2>
  @template.card(frame = frame, card = page.card(), back = DashboardLinks.fixture(fixture))
  <h2>Results</h2>
  @if(page.results().isEmpty())
    <p class="soft">Its provider has published no version. See <code class="inline">parley publish --help</code>.</p>
  @else
    @template.table(label = "Results", columns = List.of("Provider's version", "Live in", "Result"), rows = @`
      @for(FixturePage.VersionResult outcome : page.results())
        <tr>
          <th scope="row">@template.versionLink(service = fixture.provider(), version = outcome.version())</th>
          <td>@template.live(events = outcome.live())</td>
          <td>@template.badge(word = outcome.result())</td>
        </tr>
      @endfor
    `)
  @endif
`)
