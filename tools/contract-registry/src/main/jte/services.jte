@import dev.parley.registry.internal.dashboard.page.Frame
@import dev.parley.registry.internal.dashboard.page.Listed
@import dev.parley.registry.internal.dashboard.services.ServicesPage
@import java.util.List
@param Frame frame
@param ServicesPage page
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
      @for(ServicesPage.Row row : page.services().items())
        <tr>
          <th scope="row">@template.serviceLink(name = row.name())</th>
          @if(row.newest().isPresent())
            !{Listed newest = row.newest().get();}
            <td>@template.owner(name = newest.owner())</td>
            <td>@template.versionLink(service = row.name(), version = newest.version())</td>
            <td class="soft">@template.ago(at = newest.at())</td>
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
    <p class="soft">Recent fixtures name these, and they have no version.</p>
    <p class="chips">@template.serviceChips(names = page.unpublished())</p>
  @endif
`)
