@import dev.parley.internal.fixture.StoredFixture
@import dev.parley.registry.internal.dashboard.page.DashboardLinks
@import dev.parley.registry.internal.dashboard.page.DisplayFormats
@import java.util.List
@param List<StoredFixture> fixtures
@template.table(label = "Fixtures", columns = List.of("Exchange", "Status", "Consumer", "Provider", "Id"), rows = @`
  @for(StoredFixture fixture : fixtures)
    <tr>
      <th scope="row" class="wide"><a href="${DashboardLinks.fixture(fixture)}">${fixture.operation()}</a><small class="mono">${fixture.describe(100, "→")}</small></th>
      <td>@template.badge(word = DisplayFormats.status(fixture))</td>
      <td>@if(!fixture.consumer().isEmpty())@template.serviceLink(name = fixture.consumer())@endif</td>
      <td>@template.serviceLink(name = fixture.provider())</td>
      <td class="soft"><code>${fixture.id()}</code></td>
    </tr>
  @endfor
`)
