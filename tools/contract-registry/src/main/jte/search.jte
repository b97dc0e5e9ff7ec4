@import dev.parley.registry.internal.dashboard.page.PageLayoutModel
@import dev.parley.registry.internal.dashboard.page.DashboardLinks
@import dev.parley.registry.internal.dashboard.page.VersionSummary
@import dev.parley.registry.internal.dashboard.services.DashboardSearchPage
@import java.util.List
@param PageLayoutModel frame
@param DashboardSearchPage page
@template.layout(frame = frame, title = "Search", query = page.query(), content = @`
  <header class="title">
    <div>
      <h1>Search @if(!page.query().isEmpty())<span class="soft">${page.query()}</span>@endif</h1>
    </div>
  </header>
  @if(page.isEmpty())
    @template.empty(title = page.query().isEmpty() ? "What are you looking for?" : "Nothing matches", text = @`Try a part of a service's name, an owner, a version, a commit, an operation, a path, a test, or the start of a fixture's id.`)
  @endif
  @if(!page.services().items().isEmpty())
    <h2>Services</h2>
    <p class="chips">@template.serviceChips(names = page.services().items()) @template.more(list = page.services())</p>
  @endif
  @if(!page.environments().items().isEmpty())
    <h2>Environments</h2>
    <p class="chips">
      @for(String name : page.environments().items())
        <a class="chip" href="${DashboardLinks.environment(name)}">${name}</a>
      @endfor
      @template.more(list = page.environments())
    </p>
  @endif
  @if(!page.fixtures().items().isEmpty())
    <h2>Fixtures</h2>
    @template.fixtureRows(fixtures = page.fixtures().items())
    @template.more(list = page.fixtures())
  @endif
  @if(!page.versions().items().isEmpty())
    <h2>Versions</h2>
    @template.table(label = "Versions", columns = List.of("Service", "Version", "Owner", "Published"), rows = @`
      @for(VersionSummary version : page.versions().items())
        <tr>
          <th scope="row">@template.serviceLink(name = version.service())</th>
          <td>@template.versionLink(service = version.service(), version = version.version())</td>
          <td>@template.owner(name = version.owner())</td>
          <td class="soft">@template.ago(at = version.publishedAt())</td>
        </tr>
      @endfor
    `)
    @template.more(list = page.versions())
  @endif
  <p class="aside">A fixture id or an exact version is always found. Other words are searched in the newest ${DashboardSearchPage.MAX_RECENT_SEARCHED} fixtures and versions.</p>
`)
