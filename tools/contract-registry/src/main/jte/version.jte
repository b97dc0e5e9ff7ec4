@import dev.parley.internal.fixture.Frozen
@import dev.parley.internal.version.LeftOut
@import dev.parley.internal.version.Published
@import dev.parley.registry.internal.dashboard.page.Frame
@import dev.parley.registry.internal.dashboard.page.Links
@import dev.parley.registry.internal.dashboard.page.Words
@import dev.parley.registry.internal.dashboard.services.VersionPage
@import java.util.List
@import java.util.Map
@param Frame frame
@param VersionPage page
!{Published version = page.version();}
@template.layout(frame = frame, title = version.toString(), section = "Services", content = @`
  <header class="title">
    <div>
      <p class="crumbs"><a href="/services">Services</a> / @template.serviceLink(name = version.service())</p>
      <h1>${version.service()} <span class="soft">${version.version()}</span></h1>
    </div>
    <div class="actions">
      @if(version.spec().isPresent() || version.declaration().isPresent())
        <a class="button" href="${Links.to("/diff", "service", version.service(), "to", version.version())}">Diff</a>
      @endif
      <a class="button primary" href="${Links.canIDeploy(version.service(), version.version(), "")}">Can I deploy?</a>
    </div>
  </header>
  <dl class="panel facts">
    <div><dt>published</dt><dd>${Words.time(version.at())}</dd></div>
    @for(Map.Entry<String, String> label : version.labels().entrySet())
      <div><dt>${label.getKey()}</dt><dd>${label.getValue()}</dd></div>
    @endfor
    <div><dt>live in</dt><dd>@if(page.live().isEmpty())No environment@endif @template.live(events = page.live())</dd></div>
  </dl>
  <h2>Operations</h2>
  @template.complaint(text = page.operations().complaint())
  @if(page.operations().value().isPresent())
    @template.operations(operations = page.operations().value().get())
  @elseif(version.spec().isEmpty())
    <p class="soft">It was published without a spec. A provider gives one with <code class="inline">parley publish --spec</code>.</p>
  @endif
  @if(!page.relied().isEmpty())
    <h2>Relies on</h2>
    @template.table(label = "Fixtures that it relies on", columns = List.of("Provider", "Operation", "Fixture", "When it was published"), rows = @`
      @for(Frozen fixture : page.relied().items())
        <tr>
          <td>@template.serviceLink(name = fixture.provider())</td>
          <td>${fixture.operation()}</td>
          <td><a href="${Links.fixture(fixture.provider(), fixture.operation(), fixture.id())}"><code>${fixture.id()}</code></a></td>
          <td>@template.badge(word = fixture.wasApproved() ? "approved" : "not approved")</td>
        </tr>
      @endfor
    `)
    @template.pager(list = page.relied(), of = "fixtures")
  @endif
  @for(LeftOut call : version.leftOut())
    <p class="callout unknown">Published without ${call.toString()}. No verdict covers that call.</p>
  @endfor
  @template.complaint(text = page.manifest().complaint())
  @if(page.manifest().value().flatMap(found -> found).isPresent())
    @template.manifest(manifest = page.manifest().value().get().get())
  @endif
`)
