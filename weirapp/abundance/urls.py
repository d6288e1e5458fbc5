from django.urls import path

from weirapp.abundance import crew_views, edit_views, study_views, survey_views

urlpatterns = [
    *(
        path(f"{page.route}/<date:day>/", crew_views.view_of(page), name=page.name)
        for page in crew_views.PAGES
    ),
    path("studies/", study_views.studies, name="studies"),
    path("studies/<year:year>/<slug:species>/new/", edit_views.add_study, name="new-study"),
    path("studies/<int:pk>/", edit_views.edit_study, name="edit-study"),
    path("studies/<int:pk>/events/", edit_views.add_event, name="add-study-event"),
    path("events/<int:pk>/", edit_views.edit_event, name="edit-event"),
    path("tags/", survey_views.tag, name="tag"),
    path("surveys/", survey_views.survey_counts, name="survey-counts"),
    path("redds/", survey_views.redds_found, name="redds-found"),
    path("reaches/<year:year>/new/", edit_views.add_reach, name="add-reach"),
    path("reaches/<int:pk>/", edit_views.edit_reach, name="edit-reach"),
    path("escapement/", edit_views.escapement, name="escapement"),
]
