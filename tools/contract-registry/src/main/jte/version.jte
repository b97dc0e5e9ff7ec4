@import dev.parley.internal.version.PublishedFixtureReference
@import dev.parley.internal.version.LeftOutFixture
@import dev.parley.internal.version.PublishedVersion
@import dev.parley.registry.internal.dashboard.page.PageLayoutModel
@import dev.parley.registry.internal.dashboard.page.DashboardLinks
@import dev.parley.registry.internal.dashboard.page.DisplayFormats
@import dev.parley.registry.internal.dashboard.services.PublishedVersionPage
@import java.util.List
@import java.util.Map
@param PageLayoutModel frame
@param PublishedVersionPage page
!{PublishedVersion version = page.version();}
@template.layout(frame = frame, title = version.toString(), section = "Services", content = @`
  <header class="title">
    <div>
      <p class="crumbs"><a href="/services">Services</a> / @template.serviceLink(name = version.service())</p>
      <h1>${version.service()} <span class="soft">${version.version()}</span></h1>
    </div>
    <div class="actions">
      @if(version.spec().isPresent() || version.manifestSummary().isPresent())
        <a class="button" href="${DashboardLinks.to("/diff", "service", version.service(), "to", version.version())}">Diff</a>
      @endif
      <a class="button primary" href="${DashboardLinks.canIDeploy(version.service(), version.version(), "")}">Can I deploy?</a>
    </div>
  </header>
  <dl class="panel facts">
    <div><dt>published</dt><dd>${DisplayFormats.time(version.at())}</dd></div>
    @for(Map.Entry<String, String> label : version.labels().entrySet())
      <div><dt>${label.getKey()}</dt><dd>${label.getValue()}</dd></div>
    @endfor
    <div><dt>live in</dt><dd>@if(page.live().isEmpty())No environment@endif @template.live(events = page.live())</dd></div>
  </dl>
  <h2>Operations</h2>
  @template.alert(text = page.operations().error())
  @if(page.operations().value().isPresent())
    @template.operations(operations = page.operations().value().get())
  @elseif(version.spec().isEmpty())
    <p class="soft">It was published without a spec. A provider gives one with <code class="inline">parley publish --spec</code>.</p>
  @endif
  @if(!page.requiredFixtures().isEmpty())
    <h2>Relies on</h2>
    @template.table(label = "Fixtures that it relies on", columns = List.of("Provider", "Operation", "Fixture", "When it was published"), rows = @`
      @for(PublishedFixtureReference fixture : page.requiredFixtures().items())
        <tr>
          <td>@template.serviceLink(name = fixture.provider())</td>
          <td>${fixture.operation()}</td>
          <td><a href="${DashboardLinks.fixture(fixture.provider(), fixture.operation(), fixture.id())}"><code>${fixture.id()}</code></a></td>
          <td>@template.badge(word = fixture.wasApproved() ? "approved" : "not approved")</td>
        </tr>
      @endfor
    `)
    @template.pager(list = page.requiredFixtures(), of = "fixtures")
  @endif
  @for(LeftOutFixture call : version.leftOut())
    <p class="callout unknown">Published without ${call.toString()}. No verdict covers that call.</p>
  @endfor
  @template.alert(text = page.manifest().error())
  @if(page.manifest().value().flatMap(found -> found).isPresent())
    @template.manifest(manifest = page.manifest().value().get().get())
  @endif
`)
