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
    @if(!page.environments().isEmpty())
      <form id="question" class="filters" action="/can-i-deploy">
        @template.field(label = "Service", name = "service", value = page.service(), suggestions = page.services())
        @template.field(label = "Version", name = "version", value = page.version(), hint = "The newest", suggestions = page.versions())
        @template.choice(label = "To", name = "environment", value = page.environment(), options = page.environments())
        <button class="primary">Ask</button>
      </form>
    @endif
  </header>
  @if(!page.environments().isEmpty())
    <%-- It stays open while it has text, so that nobody overlooks what the verdict accepts. --%>
    <details class="accepted" open="${!page.accepted().isBlank()}">
      <summary>Accepted changes</summary>
      <textarea name="accepted" form="question" rows="3" maxlength="2000" aria-label="Accepted changes" placeholder="Paste the text of your file for --accepted" spellcheck="false">${page.accepted()}</textarea>
    </details>
  @endif
  @template.alert(text = page.result().error())
  @if(page.result().value().isPresent())
    @template.grounds(service = page.service(), environment = page.environment(), grounds = page.result().value().get())
  @elseif(page.services().isEmpty())
    @template.unpublished(service = "castle-service")
  @elseif(page.environments().isEmpty())
    @template.undeployed()
  @elseif(page.service().isEmpty())
    @template.pick(title = "Choose a service", path = "/can-i-deploy", parameter = "service", names = page.services())
  @endif
`)
