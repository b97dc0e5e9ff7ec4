@import dev.parley.registry.internal.dashboard.deploy.CanIDeployPage
@import dev.parley.registry.internal.dashboard.page.PageLayoutModel
@param PageLayoutModel frame
@param CanIDeployPage page
@template.layout(frame = frame, title = "Can I deploy?", section = "Can I deploy?", content = @`
  <header class="title">
    <div>
      <h1>Can I deploy?</h1>
      <p class="lead">The verdict that your pipeline gets, with its reasons.</p>
    </div>
    @if(!page.request().queries().environments().isEmpty())
      <form id="question" class="filters" action="/can-i-deploy">
        @template.field(label = "Service", name = "service", value = page.request().text("service"), suggestions = page.request().queries().services())
        @template.field(label = "Version", name = "version", value = page.request().text("version"), hint = "The newest", suggestions = page.versions())
        @template.choice(label = "To", name = "environment", value = page.environment(), options = page.request().queries().environments())
        <button class="primary">Ask</button>
      </form>
    @endif
  </header>
  @if(!page.request().queries().environments().isEmpty())
    <%-- It stays open while it has text, so that nobody overlooks what the verdict accepts. --%>
    <details class="accepted" open="${!page.request().text("accepted").isBlank()}">
      <summary>Accepted changes</summary>
      <textarea name="accepted" form="question" rows="3" maxlength="2000" aria-label="Accepted changes" placeholder="Paste the text of your file for --accepted" spellcheck="false">${page.request().text("accepted")}</textarea>
    </details>
  @endif
  @template.alert(text = page.result().error())
  @if(page.result().value().isPresent())
    @template.verdict(service = page.request().text("service"), environment = page.environment(), decision = page.result().value().get())
  @elseif(page.request().queries().services().isEmpty())
    @template.unpublished(service = "castle-service")
  @elseif(page.request().queries().environments().isEmpty())
    @template.undeployed()
  @elseif(page.request().text("service").isEmpty())
    @template.pick(title = "Choose a service", path = "/can-i-deploy", parameter = "service", names = page.request().queries().services())
  @endif
`)
