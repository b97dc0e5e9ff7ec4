@import dev.parley.internal.version.deployment.DeploymentEvent
@import dev.parley.registry.internal.dashboard.page.DisplayFormats
@import java.util.List
@param String label
@param List<DeploymentEvent> events
@template.table(label = label, columns = List.of("Service", "Version", "Event", "When", "By"), rows = @`
  @for(DeploymentEvent event : events)
    <tr>
      <th scope="row">@template.serviceLink(name = event.service())</th>
      <td>@template.versionLink(service = event.service(), version = event.version())</td>
      <td>@template.badge(word = DisplayFormats.label(event.action()))</td>
      <td class="soft"><time datetime="${event.at().toString()}">${DisplayFormats.time(event.at())}</time></td>
      <td>${event.by()}</td>
    </tr>
  @endfor
`)
