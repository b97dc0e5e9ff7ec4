@import dev.parley.registry.internal.dashboard.page.PageLayoutModel
@import dev.parley.registry.internal.dashboard.page.DashboardUser
@import gg.jte.Content
@param PageLayoutModel frame
@param String title
@param String section = ""
@param String query = ""
@param Content content
@template.document(title = title, content = @`
  @if(frame.user().isEmpty())
    <main class="alone">
      @template.brand()
      ${content}
    </main>
  @else
    !{DashboardUser visitor = frame.user().get();}
    <a class="skip" href="#main">Skip to the content</a>
    <div class="app">
      <header class="side">
        @template.brand()
        <form class="search" role="search" action="/search">
          @template.icon(path = "M7 12A5 5 0 1 0 7 2a5 5 0 0 0 0 10zm3.6-1.4L14 14")
          <input id="search" type="search" name="q" value="${query}" placeholder="Search" aria-label="Search" maxlength="200">
          <kbd class="scripted" aria-hidden="true">/</kbd>
        </form>
        <nav aria-label="Main">
          @template.tab(to = "/", name = "Inbox", section = section, icon = "M2 9l1.8-6h8.4L14 9v4H2zm0 0h3.5l1 1.7h3l1-1.7H14")
          @template.tab(to = "/fixtures", name = "Fixtures", section = section, icon = "M3.5 2h6l3 3v9h-9zM6 8h4m-4 3h4")
          @template.tab(to = "/services", name = "Services", section = section, icon = "M8 1.8l5.5 3v6.4l-5.5 3-5.5-3V4.8zM2.5 4.8l5.5 3 5.5-3M8 7.8v6.4")
          @template.tab(to = "/graph", name = "Graph", section = section, icon = "M1.5 6h4v4h-4zm9-4h4v4h-4zm0 8h4v4h-4zm-5-2H8m2.5-4H8v8h2.5")
          @template.tab(to = "/matrix", name = "Matrix", section = section, icon = "M2.5 2.5h11v11h-11zm0 3.7h11m-11 3.6h11M6.2 2.5v11")
          @template.tab(to = "/environments", name = "Environments", section = section, icon = "M8 2l6 3-6 3-6-3zM2 8l6 3 6-3M2 11l6 3 6-3")
          @template.tab(to = "/can-i-deploy", name = "Can I deploy?", section = section, icon = "M8 14A6 6 0 1 0 8 2a6 6 0 0 0 0 12zM5.5 8.2l1.8 1.8 3.2-3.7")
        </nav>
        <div class="who">
          @if(visitor.folder().isPresent())
            <p><small>Local folder</small> <span title="${visitor.folder().get()}">${visitor.folder().get()}</span></p>
          @else
            <p><small>Signed in as</small> <span title="${visitor.name()}">${visitor.name()}</span></p>
            <form method="post" action="/sign-out">
              <input type="hidden" name="token" value="${frame.formToken()}">
              <button class="quiet">Sign out</button>
            </form>
          @endif
        </div>
      </header>
      <main id="main">
        ${content}
      </main>
    </div>
    @if(!frame.notice().isEmpty())
      <p class="notice" role="status">${frame.notice()}</p>
    @endif
  @endif
`)
