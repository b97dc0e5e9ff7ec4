@import dev.parley.registry.internal.dashboard.page.PageLayoutModel
@param PageLayoutModel frame
@param int status
@param String detail
@param String back
!{String title = status == 404 ? "Not found" : status == 403 ? "Not allowed" : status == 409 ? "It changed in the meantime" : status == 429 ? "Too many requests" : status >= 500 ? "Something went wrong" : "That did not work";}
@template.layout(frame = frame, title = title, content = @`
  <div class="empty">
    <p class="status-code">${status}</p>
    <h1>${title}</h1>
    <p role="alert">@template.prose(text = detail)</p>
    <a class="button" href="${back}">${back.equals("/") ? "Go to the inbox" : "Go back"}</a>
  </div>
`)
