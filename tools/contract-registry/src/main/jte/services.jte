@import dev.parley.registry.internal.dashboard.page.PageLayoutModel
@import dev.parley.registry.internal.dashboard.page.VersionSummary
@import dev.parley.registry.internal.dashboard.services.ServiceListPage
@import java.util.List
@param PageLayoutModel frame
@param ServiceListPage page
@template.layout(frame = frame, title = "Services", section = "Services", content = @`
  <header class="title">
    <div>
      <h1>Services</h1>
      <p class="lead">Who owns what, and which version is live where.</p>
    </div>
  </header>
  @if(page.services().isEmpty())
    @template.unpublished(service = "castle-service")
  @else
    @template.table(label = "Services", columns = List.of("Service", "Owner", "Newest", "Published", "Live in"), rows = @`
      @for(ServiceListPage.Row row : page.services().items())
        <tr>
          <th scope="row">@template.serviceLink(name = row.name())</th>
          @if(row.newest().isPresent())
            !{VersionSummary newest = row.newest().get();}
            <td>@template.owner(name = newest.owner())</td>
            <td>@template.versionLink(service = row.name(), version = newest.version())</td>
            <td class="soft">@template.ago(at = newest.publishedAt())</td>
          @else
            <td colspan="3"></td>
          @endif
          <td class="wide">@template.live(events = row.live(), showsVersion = true)</td>
        </tr>
      @endfor
    `)
    @template.pager(list = page.services(), of = "services")
  @endif
  @if(!page.unpublished().isEmpty())
    <h2>Not published yet</h2>
    <p class="soft">These services appear in recent fixtures, but have no published version.</p>
    <p class="chips">@template.serviceChips(names = page.unpublished())</p>
  @endif
`)
