# member data + config -> resistance model -> beta and phi. No rule here needs OpenSeesPy.

from framerel.steps.member_study import MemberStudy, OwnTests


rule members:
    input:
        stage_targets("members"),


rule member_study:
    input:
        STAMPS,
    output:
        out=f"{RESULTS}/members/{{member}}/study.json",
        comparisons=f"{RESULTS}/members/{{member}}/validation.csv",
    log:
        f"{LOGS}/members/{{member}}.log",
    params:
        JOBS.recipe(MemberStudy),
    message:
        "Member study {wildcards.member}"
    run:
        JOBS.run(MemberStudy, wildcards, input, output, log)


rule own_tests:
    input:
        STAMPS,
    output:
        out=f"{RESULTS}/members/own_tests/{{member}}/study.json",
    log:
        f"{LOGS}/members/own_tests/{{member}}.log",
    params:
        JOBS.recipe(OwnTests),
    message:
        "Calibrating against the tests {wildcards.member}"
    run:
        JOBS.run(OwnTests, wildcards, input, output, log)
