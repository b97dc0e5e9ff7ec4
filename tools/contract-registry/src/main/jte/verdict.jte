@import dev.parley.analysis.deploy.Pair
@import dev.parley.analysis.deploy.Reason
@import dev.parley.registry.internal.dashboard.deploy.CanIDeployPage
@import dev.parley.registry.internal.dashboard.page.TruncatedList
@import dev.parley.registry.internal.dashboard.page.DashboardLinks
@import java.util.List
@param String service
@param String environment
@param CanIDeployPage.VerdictDetails decision
!{String verdict = decision.verdict().toString();}
<section class="verdict ${verdict}">
  <h2 id="verdict">${verdict}</h2>
  <p>
    <a href="${DashboardLinks.version(service, decision.version())}">${service} ${decision.version()}</a>
    ${verdict.equals("yes") ? "can go to" : verdict.equals("no") ? "must not go to" : "is not known to be safe for"}
    <a href="${DashboardLinks.environment(environment)}">${environment}</a>.
    @if(decision.pairs().isEmpty() && decision.reasons().isEmpty())
      It shares no fixture with any version that is live there.
    @endif
  </p>
</section>
@if(!decision.reasons().isEmpty())
  <h2>Reasons</h2>
@endif
@for(Reason reason : decision.reasons().items())
  !{TruncatedList<String> details = TruncatedList.of(reason.details(), 50);}
  <article class="panel finding">
    <header>
      @template.badge(word = reason.verdict().toString())
      <h3>@template.prose(text = reason.message())</h3>
      <code class="soft">${reason.code()}</code>
    </header>
    @if(!details.items().isEmpty())
      <div class="code">
        @for(String detail : details.items())
          <div>${detail}</div>
        @endfor
      </div>
      @template.more(list = details)
    @endif
    <dl class="rules">
      <dt>Next</dt>
      <dd>@template.prose(text = reason.next()) @if(reason.code().equals("no-approval"))<a href="/">Open the inbox</a>@endif</dd>
    </dl>
  </article>
@endfor
@template.pager(list = decision.reasons(), of = "reasons")
@if(!decision.pairs().isEmpty())
  <h2>Versions that would run together</h2>
  @template.table(label = "Versions that would run together", columns = List.of("Consumer", "Provider", "Fixtures passed", "Verdict"), rows = @`
    @for(Pair pair : decision.pairs().items())
      <tr>
        <td>@template.serviceLink(name = pair.consumer()) @template.versionLink(service = pair.consumer(), version = pair.consumerVersion())</td>
        <td>@template.serviceLink(name = pair.provider()) @if(pair.providerVersion().isPresent())@template.versionLink(service = pair.provider(), version = pair.providerVersion().get())@else<span class="soft">not live</span>@endif</td>
        <td><a href="${DashboardLinks.to("/fixtures", "provider", pair.provider(), "consumer", pair.consumer())}">${pair.passed()} of ${pair.fixtures()}</a></td>
        <td>@template.badge(word = pair.verdict().toString())</td>
      </tr>
    @endfor
  `)
  @template.pager(list = decision.pairs(), of = "pairs")
@endif
@if(!decision.notes().isEmpty())
  <h2>Not checked</h2>
  @for(String note : decision.notes().items())
    <p class="soft">@template.prose(text = note)</p>
  @endfor
  @template.pager(list = decision.notes(), of = "notes")
@endif
